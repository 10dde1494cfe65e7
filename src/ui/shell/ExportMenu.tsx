import { Download } from "lucide-react";
import type { ReactNode } from "react";
import { WRITERS } from "../../core/formats/writers";
import { Menu } from "../controls/Menu";
import { ExportRow } from "../export/ExportRow";
import { FigureItems } from "../export/FigureMenu";
import { download } from "./files";

const MODEL_CHOICES = Object.values(WRITERS).map((writer) => ({
  text: writer.title,
  label: `${writer.title} .${writer.extension}`,
  save: () => download(writer),
}));

export function ExportMenu(): ReactNode {
  return (
    <Menu icon={Download} title="Export">
      <ExportRow title="Model" choices={MODEL_CHOICES} />
      <FigureItems hasGraph />
    </Menu>
  );
}
