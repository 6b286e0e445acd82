"""The German wording of OpenProject 16.1, by the translators of OpenProject and of rails-i18n.

Their slips are kept, since a client sees them too. A text that is the same in both languages is left out,
and so is one that OpenProject sends in English to everybody.
"""

from mockop.domain.texts.german import (
    activities,
    complaints,
    errors,
    labels,
    markup,
    projects,
    queries,
    sign_in,
)

SUBJECTS = (activities, complaints, errors, labels, markup, projects, queries, sign_in)

CATALOGUE: dict[str, str] = {
    english: german for subject in SUBJECTS for english, german in subject.TEXTS.items()
}
