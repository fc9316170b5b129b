import static java.util.stream.Collectors.joining;

import java.lang.reflect.Array;
import java.util.List;
import java.util.stream.IntStream;

/** Writes JSON in which a long is a string such as "-12n". No string here needs an escape. */
final class Json {
  /** An object, as its keys and values in turn. */
  record Fields(Object... keysAndValues) {}

  static String of(Object value) {
    if (value instanceof Call call) return of(new Fields("call", call.name(), "args", call.args()));
    if (value instanceof Fields fields) return ofFields(fields.keysAndValues());
    if (value instanceof String) return "\"" + value + "\"";
    if (value instanceof Long) return "\"" + value + "n\"";
    if (value instanceof Float single) return Double.toString(single);
    if (isList(value)) return items(value).stream().map(Json::of).collect(joining(",", "[", "]"));
    return value.toString();
  }

  /** An array with an item on each line. */
  static String lines(List<?> items) {
    return items.stream().map(Json::of).collect(joining(",\n", "[\n", "\n]"));
  }

  static boolean isList(Object value) {
    return value instanceof List || value.getClass().isArray();
  }

  /** The items of a list, or of an array of any type. */
  static List<?> items(Object list) {
    if (list instanceof List<?> items) return items;
    return IntStream.range(0, Array.getLength(list)).mapToObj(i -> Array.get(list, i)).toList();
  }

  private static String ofFields(Object[] keysAndValues) {
    return IntStream.range(0, keysAndValues.length / 2)
        .mapToObj(i -> of(keysAndValues[2 * i]) + ":" + of(keysAndValues[2 * i + 1]))
        .collect(joining(",", "{", "}"));
  }
}
