"""A translator for many cases, which say much the same."""

from bridgedeck.texts import Message, Translator

_MOST_KEPT = 50_000


class RememberingTranslator(Translator):
    """Puts each different text into words once."""

    def __init__(self, like: Translator) -> None:
        super().__init__(like.lang, like.units)
        self._plain = like
        self._said: dict[object, str] = {}
        self._rendered: dict[int, tuple[Message, str]] = {}

    def __call__(self, code: str, /, **values: object) -> str:
        key = (code, *values.items()) if values else code
        try:
            text = self._said.get(key)
        except TypeError:  # a message among the values has no hash
            return self._plain(code, **values)
        if text is None:
            if len(self._said) > _MOST_KEPT:
                self._said.clear()
            text = self._said[key] = self._plain(code, **values)
        return text

    def render(self, text: Message) -> str:
        """By identity, as listed cases share their messages. Keeping a message keeps its id its own."""
        known = self._rendered.get(id(text))
        if known is None:
            if len(self._rendered) > _MOST_KEPT:
                self._rendered.clear()
            known = self._rendered[id(text)] = text, self._plain.render(text)
        return known[1]
