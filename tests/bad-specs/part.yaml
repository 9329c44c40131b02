use: [common/heder]
