title: {en: STANDARD, ru: STANDARD}
edition: "1"
