"""Siteswaps with their hands: reading them, judging them, finding them and joining them.

The model's words apply here too. These are added:

toss        one ball leaving one hand: a throw together with its hand and its marks
pair        a beat on which both hands throw, such as (4,2x)
rest        the empty beat that follows a pair
plain       of beats in which the hands take turns and no throw has an x, so the walk says it all
lap         once round a pattern, as it is written
full cycle  the laps until the hands repeat too: two laps of a plain pattern of odd period
flight      one ball from its throw until it is thrown again
schedule    a state hand by hand: for each coming beat, the balls that land in each hand
reading     one convention by which a text can be understood
offer       a valid text that is suggested in place of what was typed
"""
