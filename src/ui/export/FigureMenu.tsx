import { ImageDown } from "lucide-react";
import { DropdownMenu } from "radix-ui";
import { lazy, type ReactNode } from "react";
import { LOAD_FAILURE, reloadOrNotify } from "../../store/reloading";
import { useRules } from "../../store/rules";
import { Guard } from "../controls/Guard";
import { Menu } from "../controls/Menu";

const ExportItems = lazy(() => import("./ExportItems"));

function ReloadItem(): ReactNode {
  return (
    <>
      <DropdownMenu.Item disabled>Figures and data did not load.</DropdownMenu.Item>
      <DropdownMenu.Item title={LOAD_FAILURE.text} onSelect={() => void reloadOrNotify()}>
        {LOAD_FAILURE.cure}
      </DropdownMenu.Item>
    </>
  );
}

/** The open view's figures and data, after the graph's own with `hasGraph`. */
export function FigureItems({ hasGraph = false }: { readonly hasGraph?: boolean }): ReactNode {
  return (
    <Guard notLoaded={<ReloadItem />}>
      <ExportItems hasGraph={hasGraph} />
    </Guard>
  );
}

export function FigureMenu(): ReactNode {
  return (
    !useRules(({ hidden }) => hidden.length > 0) && (
      <Menu icon={ImageDown} title="Save this view as a figure or as data" isIconOnly>
        <FigureItems />
      </Menu>
    )
  );
}
