import type { Metadata } from "next";
import "./styles.css";

export const metadata: Metadata = { title: "Invoices" };

export default function Layout({ children }: LayoutProps<"/">) {
  return (
    <html lang="en">
      <body>
        <main>{children}</main>
      </body>
    </html>
  );
}
