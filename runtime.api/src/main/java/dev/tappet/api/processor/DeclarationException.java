package dev.tappet.api.processor;

import javax.lang.model.element.Element;

/** A declaration that scripts could not use. It becomes a compiler error at that element. */
final class DeclarationException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Element element;

    DeclarationException(Element element, String message) {
        super(message);
        this.element = element;
    }

    Element element() {
        return element;
    }
}
