import { read } from "@e965/xlsx";
import { strFromU8, unzipSync } from "fflate";
import { expect, test } from "vitest";
import { workbookBytes } from "../../src/write/table.js";

test("a workbook has frozen headings, number formats and room for Japanese", async () => {
  const rows = [["広島市安佐南区の商圏", 1234.567]];
  const bytes = await workbookBytes([
    { name: "商圏", columns: ["name", "total"], rows, formats: [undefined, "#,##0"], frozenColumns: 1 },
    { name: "notes", columns: ["note"], rows: [["=1+1"], [" <a> & \u0001_x0041_"], [null], [NaN]] },
  ]);
  const { 商圏: sheet, notes } = read(bytes, { cellStyles: true }).Sheets;
  expect(sheet.B2).toMatchObject({ v: 1234.567, w: "1,235" });
  expect(sheet["!cols"][0].width).toBe(22);
  expect(notes.A2).toMatchObject({ t: "s", v: "=1+1" });
  expect([notes.A3.v, notes.A4, notes.A5]).toEqual([" <a> & \u0001_x0041_", undefined, undefined]);
  const files = unzipSync(bytes);
  expect(strFromU8(files["xl/worksheets/sheet1.xml"])).toMatch(
    /<pane xSplit="1".* ySplit="1" topLeftCell="B2" state="frozen"/,
  );
  expect(strFromU8(files["xl/worksheets/sheet2.xml"])).toMatch(/ySplit="1" topLeftCell="A2" state="frozen"/);
  expect(Object.keys(files).filter((name) => !/\.(xml|rels)$/.test(name))).toEqual([]);
});
