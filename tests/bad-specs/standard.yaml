edition: "1"
