import "./mapping.css";
import "./bind.css";
import type { ReactNode } from "react";
import { useDocument } from "../../store/document";
import { BindView } from "./BindView";
import { FiringsView } from "./FiringsView";
import { useGrain } from "./grain";

export default function MapView(): ReactNode {
  const document = useDocument(({ id }) => id);
  return useGrain() === "actors" ? <BindView key={document} /> : <FiringsView />;
}
