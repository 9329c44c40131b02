<document><body><p><r><t>Depth</t><tab/><sym font="Symbol" char="F06A"/></r><oMath><f><num><r><t>1</t></r></num></f></oMath></p>
<tbl><tr><tc><tcPr><gridSpan val="2"/><vMerge val="restart"/></tcPr><p><r><rPr><vertAlign val="superscript"/></rPr><t>2</t></r></p></tc></tr>
<tr><trPr><gridBefore val="0"/></trPr><tc><tcPr><gridSpan val="2"/><vMerge/></tcPr><p><r><fldChar fldCharType="begin"/></r></p></tc></tr></tbl></body></document>
