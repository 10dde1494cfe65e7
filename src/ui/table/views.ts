import type { ViewEntry } from "../controls/view-entry";
import { TableView } from "./TableView";

export const TABLE_VIEWS: readonly ViewEntry[] = [{ name: "table", title: "Table", component: TableView }];
