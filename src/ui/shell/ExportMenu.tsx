import { Download } from "lucide-react";
import { DropdownMenu } from "radix-ui";
import { lazy, type ReactNode } from "react";
import { WRITERS, type WriterName } from "../../core/formats/files";
import { LOAD_FAILURE, reloadOrNotify } from "../../store/reloading";
import { Guard } from "../controls/Guard";
import { Menu } from "../controls/Menu";
import { download } from "./files";

const ExportItems = lazy(() => import("../export/ExportItems"));

function ReloadItem(): ReactNode {
  return (
    <>
      <DropdownMenu.Separator className="menu-rule" />
      <DropdownMenu.Item disabled>Figures and data did not load.</DropdownMenu.Item>
      <DropdownMenu.Item title={LOAD_FAILURE.text} onSelect={() => void reloadOrNotify()}>
        {LOAD_FAILURE.cure}
      </DropdownMenu.Item>
    </>
  );
}

export function ExportMenu(): ReactNode {
  return (
    <Menu icon={Download} title="Export">
      {(Object.keys(WRITERS) as WriterName[]).map((format) => (
        <DropdownMenu.Item key={format} onSelect={() => download(format)}>
          {WRITERS[format].title} <span className="muted">.{WRITERS[format].extension}</span>
        </DropdownMenu.Item>
      ))}
      <Guard notLoaded={<ReloadItem />}>
        <ExportItems />
      </Guard>
    </Menu>
  );
}
