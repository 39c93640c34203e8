"""Calls for the job tests. A worker must be able to import them."""

from juggling.model.effort import spend


def slowly(function, *arguments):
    spend(10**7)
    return function(*arguments)


def briefly(function, *arguments):
    spend(10**5)
    return function(*arguments)


def missing_key():
    return {}["missing"]
