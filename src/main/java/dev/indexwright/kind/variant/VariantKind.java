package dev.indexwright.kind.variant;

import dev.indexwright.kind.Document;
import dev.indexwright.kind.Kind;
import java.util.List;

/** Series that are worked out from another index or from a series of the data. They may stand in a methodology of any kind. */
public final class VariantKind implements Kind {
    @Override
    public String keyword() {
        return "variant";
    }

    @Override
    public List<String> keys() {
        return List.of("variants");
    }

    @Override
    public boolean isAttached() {
        return true;
    }

    @Override
    public List<Variant> read(Document document) {
        return new VariantReader(document).read(document.editions());
    }
}
