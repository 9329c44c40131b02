<Workbook><Styles><Style ss:ID="a"><NumberFormat ss:Format="[h]:mm;0%"/></Style></Styles><Worksheet ss:Name="S"><Table><Column ss:Span="1" ss:Hidden="1"/>
<Row ss:Index="2"><Cell ss:MergeDown="1" ss:MergeAcross="1" ss:StyleID="a"><Data ss:Type="DateTime">1900-01-01T02:00:00</Data></Cell></Row></Table></Worksheet></Workbook>
