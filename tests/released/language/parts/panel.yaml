inputs:
  width: {unit: mm, label: Width}
values:
  doubled: width * factor
rules:
  wide-enough: {require: width >= 10 mm, message: "Only {width}."}
