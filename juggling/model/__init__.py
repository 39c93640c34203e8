"""States, walks, the diagram and the matrix selection.

Glossary, for the whole package:

state      how many balls land on each coming beat, next beat first: (1, 2)
bucket     one entry of a state; bucket 1 lands next
capacity   the most balls that a bucket may hold (the paper's m)
beat       one step: bucket 1 is taken up, the rest shift down, the balls are thrown
throws     the heights thrown on one beat, highest first; height t fills bucket t
rules      the balls, capacity, highest throw and throws left out that make a diagram
step       the beats of one edge: one, or a pair when both hands throw at once
stride     the number of beats in a step
kind       which diagram it is: the paper's, or the two-handed one
walk       a start state and the throws of each beat
selection  a walk written as a choice of ones in the paper's matrix
partition  the unused row sums of that matrix, largest first
"""
