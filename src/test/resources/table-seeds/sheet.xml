<sheetData>
<row r="1"><c r="A1" t="inlineStr"><is><t>d [mm]</t></is></c><c r="B1" t="inlineStr"><is><t>C</t></is></c><c t="s"><v>0</v></c></row>
<row r="2"><c r="A2"><v>8</v></c><c s="1"><f t="shared" si="0" ref="B2:B3">A2/2</f><v>4</v></c><c s="2"><v>45000</v></c></row>
<row r="3" hidden="1"><c r="B3"><f t="shared" si="0"/><v>5</v></c><c t="e"><v>#N/A</v></c></row>
</sheetData>
<mergeCells><mergeCell ref="A2:A3"/></mergeCells>
