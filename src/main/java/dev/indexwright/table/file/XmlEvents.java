package dev.indexwright.table.file;

import dev.indexwright.text.Names;
import dev.indexwright.text.Numbers;
import java.io.CharConversionException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Reads XML event by event, with no document types or entities, and with a limit on what one event may take. */
final class XmlEvents implements AutoCloseable {
    /** A character can take several bytes, or an escape. */
    private static final int BYTES_PER_EVENT = 8 * Limits.LINE_LENGTH;

    private final InputStream bytes;
    private final XMLStreamReader reader;
    private long sinceEvent;
    private int depth;

    XmlEvents(InputStream in) throws IOException {
        this.bytes = in;
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        // No entity can be declared, and newer releases of Java count every &amp; towards these limits.
        Stream.of("totalEntitySizeLimit", "maxGeneralEntitySizeLimit")
                .forEach(limit -> factory.setProperty("http://www.oracle.com/xml/jaxp/properties/" + limit, 0));
        try {
            this.reader = factory.createXMLStreamReader(new FilterInputStream(in) {
                @Override
                public int read(byte[] into, int offset, int length) throws IOException {
                    int count = in.read(into, offset, length);
                    sinceEvent += Math.max(0, count);
                    if (sinceEvent > BYTES_PER_EVENT) {
                        throw tooLong();
                    }
                    return count;
                }
            });
        } catch (XMLStreamException e) {
            in.close();
            throw fault(e);
        }
    }

    private static IOException tooLong() {
        return new IOException("a cell is longer than the limit of " + Numbers.count(Limits.LINE_LENGTH, "character"));
    }

    private static IOException fault(XMLStreamException e) {
        if (e.getNestedException() instanceof IOException cause && !(cause instanceof CharConversionException)) {
            return cause;
        }
        String reason = String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", "");
        return new IOException(
                "it is not sound XML"
                        + (e.getLocation() == null
                                ? ""
                                : " at line " + e.getLocation().getLineNumber()) + ": " + reason,
                e);
    }

    /** One of {@link XMLStreamConstants}. */
    int next() throws IOException {
        try {
            sinceEvent = 0;
            int event = reader.hasNext() ? reader.next() : XMLStreamConstants.END_DOCUMENT;
            depth += event == XMLStreamConstants.START_ELEMENT ? 1 : event == XMLStreamConstants.END_ELEMENT ? -1 : 0;
            if (depth > Limits.DEPTH) {
                throw new IOException("its XML is nested deeper than the limit of " + Limits.DEPTH);
            }
            return event;
        } catch (XMLStreamException e) {
            throw fault(e);
        }
    }

    /** How many elements are open. */
    int depth() {
        return depth;
    }

    /** Moves to the next element, at any depth, inside the one that made this many open. False once that one has ended. */
    boolean nextInside(int open) throws IOException {
        for (int event = next();
                event != XMLStreamConstants.END_DOCUMENT && (depth >= open || open == 0);
                event = next()) {
            if (event == XMLStreamConstants.START_ELEMENT) {
                return true;
            }
        }
        return false;
    }

    /** Of the element, without its namespace. */
    String name() {
        return reader.getLocalName();
    }

    /** Empty if the element has none of that name, in any namespace. */
    String attribute(String name) {
        return Objects.toString(reader.getAttributeValue(null, name), "");
    }

    /** But for those that only serve a schema. */
    Map<String, String> attributes() {
        Map<String, String> all = new LinkedHashMap<>();
        for (int at = 0; at < reader.getAttributeCount(); at++) {
            if (!XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI.equals(reader.getAttributeNamespace(at))) {
                all.put(reader.getAttributeLocalName(at), reader.getAttributeValue(at));
            }
        }
        return all;
    }

    boolean isAtText() {
        return (reader.isCharacters() || reader.getEventType() == XMLStreamConstants.CDATA) && !reader.isWhiteSpace();
    }

    /** Where it {@link #isAtText}. */
    String startOfText() {
        return Names.abridge(reader.getText().strip());
    }

    /** All the text in the element that has just started, which is read to its end. */
    String text() throws IOException {
        int open = depth;
        StringBuilder text = new StringBuilder();
        for (int event = next(); depth >= open; event = next()) {
            if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
                text.append(reader.getTextCharacters(), reader.getTextStart(), reader.getTextLength());
            }
            if (text.length() > Limits.LINE_LENGTH) {
                throw tooLong();
            }
        }
        return text.toString();
    }

    @Override
    public void close() throws IOException {
        bytes.close();
    }
}
