package org.quiddity.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.quiddity.claim.Claim;
import org.quiddity.claim.Entry;
import org.quiddity.verdict.Condition;
import org.quiddity.verdict.Failure;
import org.quiddity.verdict.Result;
import org.quiddity.verdict.Verdict;

/** Results as JSON, format 1. The output is ASCII, so it survives any pipe and any terminal. */
public final class JsonReport {
  private static final int FORMAT = 1;

  private JsonReport() {}

  public static void write(List<Result> results, Writer out) {
    write(results.stream().map(JsonReport::fields).toList(), Map.of(), out);
  }

  /**
   * Writes a document whose values are strings, numbers, booleans, and lists and maps of those.
   *
   * @param claims each from {@link #fields}, perhaps changed
   * @param more further fields of the document itself
   */
  public static void write(List<Map<String, Object>> claims, Map<String, ?> more, Writer out) {
    Map<String, Object> document = new LinkedHashMap<>();
    document.put("format", FORMAT);
    document.put("claims", claims);
    document.putAll(more);
    JsonFactory factory =
        JsonFactory.builder()
            .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .build();
    try (JsonGenerator json = factory.createGenerator(out)) {
      json.setPrettyPrinter(new Layout());
      writeValue(document, json);
      json.writeRaw('\n');
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The fields of one result, in order, in a map that the caller may change. */
  public static Map<String, Object> fields(Result result) {
    Verdict verdict = result.verdict();
    Map<String, Object> fields = fields(result.entry().heading(), verdict.label(), result.ok());
    fields.put("millis", result.millis());
    fields.put("conditions", result.conditions().stream().map(JsonReport::condition).toList());
    if (verdict instanceof Verdict.Refuted refuted) {
      fields.put("failures", refuted.failures().stream().map(JsonReport::failure).toList());
    } else if (verdict instanceof Verdict.Tested tested) {
      fields.put("cases", tested.cases());
    } else if (verdict instanceof Verdict.Undecided undecided) {
      fields.put("reason", undecided.reason());
    } else if (verdict instanceof Verdict.Unchecked unchecked) {
      fields.put("reason", unchecked.reason());
    }
    if (result.entry() instanceof Claim claim) {
      if (claim.expectation() != Claim.Expectation.HOLDS) {
        fields.put("expect", claim.expectation().name().toLowerCase(Locale.ROOT));
      }
      claim.correctedBy().ifPresent(id -> fields.put("correctedBy", id));
    }
    result.problem().ifPresent(problem -> fields.put("problem", problem));
    return fields;
  }

  /** The fields that every claim has, for one that took no time and has nothing to report. */
  public static Map<String, Object> fields(Entry.Heading heading, String verdict, boolean ok) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("id", heading.id());
    fields.put("file", heading.file());
    fields.put("line", heading.line());
    fields.put("source", heading.source());
    if (!heading.title().isEmpty()) {
      fields.put("title", heading.title());
    }
    if (!heading.uses().isEmpty()) {
      fields.put("uses", heading.uses());
    }
    fields.put("verdict", verdict);
    fields.put("ok", ok);
    fields.put("millis", 0);
    fields.put("failures", List.of());
    fields.put("conditions", List.of());
    return fields;
  }

  private static Map<String, Object> failure(Failure failure) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("step", failure.step());
    fields.put("line", failure.line());
    fields.put("witness", failure.witness());
    fields.put("left", failure.left());
    fields.put("right", failure.right());
    return fields;
  }

  private static Map<String, Object> condition(Condition condition) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("expression", condition.expression());
    condition.witness().ifPresent(witness -> fields.put("witness", witness));
    return fields;
  }

  private static void writeValue(Object value, JsonGenerator json) throws IOException {
    if (value instanceof Map<?, ?> map) {
      json.writeStartObject();
      for (Map.Entry<?, ?> field : map.entrySet()) {
        json.writeFieldName(field.getKey().toString());
        writeValue(field.getValue(), json);
      }
      json.writeEndObject();
    } else if (value instanceof List<?> list) {
      json.writeStartArray();
      for (Object item : list) {
        writeValue(item, json);
      }
      json.writeEndArray();
    } else {
      json.writeObject(value);
    }
  }

  /** Jackson's layout, without its spaces before colons and inside square brackets. */
  private static final class Layout extends DefaultPrettyPrinter {
    private static final long serialVersionUID = 1L;

    Layout() {
      indentObjectsWith(new DefaultIndenter("  ", "\n"));
      indentArraysWith(NopIndenter.instance);
    }

    @Override
    public void writeObjectFieldValueSeparator(JsonGenerator json) throws IOException {
      json.writeRaw(": ");
    }

    @Override
    public void writeArrayValueSeparator(JsonGenerator json) throws IOException {
      json.writeRaw(", ");
    }

    @Override
    public void writeEndArray(JsonGenerator json, int size) throws IOException {
      json.writeRaw(']');
    }
  }
}
