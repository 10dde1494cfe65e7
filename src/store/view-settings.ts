// What the user has chosen in each view. It outlasts a visit to another tab, and is dropped with the document.
import { create } from "zustand";
import { useDocument } from "./document";

const useStore = create<Readonly<Record<string, object | undefined>>>(() => ({}));

useDocument.subscribe(({ id }, earlier) => {
  if (id !== earlier.id) useStore.setState({}, true);
});

export interface ViewSettings<Settings> {
  /** A hook. */
  readonly use: () => Settings;
  readonly get: () => Settings;
  readonly change: (changed: Partial<Settings>) => void;
}

/** One view's part of the store. `defaults` is called once for each document, when the view first asks. */
export function viewSettings<Settings extends object>(view: string, defaults: () => Settings): ViewSettings<Settings> {
  let initial: { readonly document: string; readonly settings: Settings } | undefined;
  const get = (): Settings => {
    const { id } = useDocument.getState();
    if (initial?.document !== id) initial = { document: id, settings: defaults() };
    // Only `change` writes under this view's name.
    return (useStore.getState()[view] as Settings | undefined) ?? initial.settings;
  };
  return {
    get,
    use: function useViewSettings() {
      return useStore(get);
    },
    change: (changed) => useStore.setState({ [view]: { ...get(), ...changed } }),
  };
}
