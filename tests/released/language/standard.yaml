# Made-up procedures, each of which tests one part of the spec language.
edition: "1"
