title: {en: A client's made-up programme of work, ru: Вымышленная программа работ заказчика}
edition: "1"
only_when_named: true
