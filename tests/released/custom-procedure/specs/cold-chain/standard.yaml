title: {en: A made-up rule book for a cold store, ru: Вымышленные правила для холодильного склада}
edition: "1"
