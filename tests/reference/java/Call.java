import java.lang.invoke.MethodType;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.stream.IntStream;

/** A call as data, which is both made here and written down for the tests to make. */
record Call(String name, Object... args) {
  Object on(Object target) throws ReflectiveOperationException {
    return on(target.getClass(), target);
  }

  /** For a class that has no such static method, `of` stands for its constructor. */
  Object onClass(Class<?> type) throws ReflectiveOperationException {
    boolean hasMethod = Arrays.stream(type.getMethods()).anyMatch(m -> m.getName().equals(name));
    if (hasMethod || !name.equals("of")) return on(type, null);
    for (Constructor<?> constructor : type.getConstructors()) {
      if (fits(constructor)) return constructor.newInstance(args);
    }
    throw missingFrom(type);
  }

  private Object on(Class<?> type, Object target) throws ReflectiveOperationException {
    for (Method method : type.getMethods()) {
      if (!method.getName().equals(name) || !fits(method)) continue;
      // Factories return instances of private classes.
      method.setAccessible(true);
      return method.invoke(target, args);
    }
    throw missingFrom(type);
  }

  private boolean fits(Executable overload) {
    MethodType boxed = MethodType.methodType(void.class, overload.getParameterTypes()).wrap();
    return boxed.parameterCount() == args.length
        && IntStream.range(0, args.length).allMatch(i -> boxed.parameterType(i).isInstance(args[i]));
  }

  private NoSuchMethodException missingFrom(Class<?> type) {
    return new NoSuchMethodException(type.getName() + "." + name + Arrays.deepToString(args));
  }
}
