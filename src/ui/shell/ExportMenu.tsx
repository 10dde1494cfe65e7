import { Download } from "lucide-react";
import { DropdownMenu } from "radix-ui";
import type { ReactNode } from "react";
import { WRITERS, type WriterName } from "../../core/formats/files";
import { Menu } from "../controls/Menu";
import { FigureItems } from "../export/FigureMenu";
import { download } from "./files";

export function ExportMenu(): ReactNode {
  return (
    <Menu icon={Download} title="Export">
      {(Object.keys(WRITERS) as WriterName[]).map((format) => (
        <DropdownMenu.Item key={format} onSelect={() => download(WRITERS[format])}>
          {WRITERS[format].title} <span className="muted">.{WRITERS[format].extension}</span>
        </DropdownMenu.Item>
      ))}
      <FigureItems hasGraph />
    </Menu>
  );
}
