# Made-up journals.
journal:
  journals: |
    name,method,file
    1,gost-20276/plate-load,plates.xlsx
    2,gost-20276/plate-load,plates.xlsx
    1,niiosp-1975/shear,shear.xlsx
    BH1/1.50,ags-4/moisture,first.ags
    BH1/1.50,ags-4/moisture,first.ags

cases:
  - name: other kinds of test, and rows of one AGS file, may share a name
    expect: {verdict: pass, id-used-once: pass}
  - name: twice in one file
    set: {journals.2.name: "1", journals.title: Plate load test}
    expect: {verdict: pass, warnings: [id-used-once], says: 2 journals of one kind (Plate load test) are numbered 1}
  - name: in two files
    set: {journals.3.method: gost-20276/plate-load}
    expect: {warnings: [id-used-once], says: "plates.xlsx, shear.xlsx"}
  - name: in two AGS files
    set: {journals.5.file: second.ags}
    expect: {warnings: [id-used-once]}
