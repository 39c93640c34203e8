"""Well-known patterns, by the names that jugglers give them."""

PAPER_EXAMPLE = "2[31][33]0"

LIBRARY = {
    "From the paper": {
        "The paper's example": PAPER_EXAMPLE,
        "Its first two beats": "<1,2> 2[31]",
        "Three at once": "[333]00",
    },
    "Three balls": {
        "Cascade": "3",
        "Shower": "51",
        "Two up, one held": "423",
        "Half box": "441",
        "Tower": "531",
        "Three-ball flash": "55500",
        "Snake": "50505",
    },
    "Other numbers": {
        "Two in one hand": "40",
        "Four-ball fountain": "4",
        "Four-ball half shower": "53",
        "Four-ball tower": "7531",
        "Five-ball cascade": "5",
        "Five-ball tower": "97531",
        "Seven-ball tower": "db97531",
    },
    "Synchronous": {
        "Box": "(4,2x)*",
        "Synchronous fountain": "(4,4)",
        "Wimpy": "(4x,4x)",
        "Five-ball crossing fountain": "(6x,4)*",
    },
    "Multiplex": {
        "Stacked cascade": "[33]",
        "Four-ball split": "[43]23",
        "Five-ball split": "[54][22]2",
        "Gatto's multiplex": "24[54]",
    },
}
