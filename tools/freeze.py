"""Keep today's format of every form as data: python -m tools.freeze. Run it after raising FORMAT_VERSION."""

import sys

from bearing_xl.calculation.language import LANGUAGES
from bearing_xl.documents.form.frozen import FORMATS, as_text, path_of
from bearing_xl.documents.form.layout import FORMAT_VERSION, layout
from bearing_xl.methods import METHOD_IDS, get_method


def freeze() -> list[str]:
    """A form that is frozen already is never written again. Returns the names of those that now differ from it."""
    changed = []
    for method in map(get_method, METHOD_IDS):
        for language in LANGUAGES:
            path, text = path_of(method, language, FORMAT_VERSION), as_text(layout(method, language))
            if not path.exists():
                path.parent.mkdir(parents=True, exist_ok=True)
                path.write_text(text, "utf-8", newline="\n")
            elif path.read_text("utf-8") != text:
                changed.append(path.name)
    return changed


if __name__ == "__main__":
    if names := freeze():
        sys.exit(
            f"These differ from format {FORMAT_VERSION}: {', '.join(names)}. If they are released, raise "
            "FORMAT_VERSION. If only the method is new, delete those files "
            f"from {FORMATS / str(FORMAT_VERSION)}. Then run this again."
        )
    print(f"Every form is stored as format {FORMAT_VERSION}.")
