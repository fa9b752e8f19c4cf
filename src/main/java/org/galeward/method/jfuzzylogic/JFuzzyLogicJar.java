package org.galeward.method.jfuzzylogic;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.galeward.fmea.Fix;
import org.galeward.fmea.InputException;
import org.galeward.fmea.Text;
import org.jspecify.annotations.Nullable;

/** The user's jar, in a class loader that sees only the JDK, so that its ANTLR never meets ours. */
final class JFuzzyLogicJar {
  /** The methods that are called. None of them draws or prints. */
  enum Call {
    PARSE("FIS", "createFromString", String.class, boolean.class),
    FUNCTION_BLOCK("FIS", "getFunctionBlock", String.class),
    VARIABLE("FunctionBlock", "getVariable", String.class),
    EVALUATE("FunctionBlock", "evaluate"),
    RULES("rule.RuleBlock", "getRules"),
    SET_VALUE("rule.Variable", "setValue", double.class),
    DEFUZZIFIER("rule.Variable", "getDefuzzifier"),
    DEFUZZIFY("defuzzifier.Defuzzifier", "defuzzify"),
    SAMPLES("defuzzifier.DefuzzifierContinuous", "getValues"),
    SINGLETON("defuzzifier.DefuzzifierDiscrete", "getDiscreteValue", double.class),
    SET_SINGLETON("defuzzifier.DefuzzifierDiscrete", "setPoint", double.class, double.class);

    private final String owner;
    private final String method;

    @SuppressWarnings("ImmutableEnumChecker") // Never changed, and never handed out.
    private final Class<?>[] parameters;

    Call(String owner, String method, Class<?>... parameters) {
      this.owner = "net.sourceforge.jFuzzyLogic." + owner;
      this.method = method;
      this.parameters = parameters;
    }
  }

  /** The only version whose numbers the built-in engine was checked against. */
  private static final String SUPPORTED = "3.3";

  private static final Fix FIX =
      JFuzzyLogic.orBuiltin(
          "Get jFuzzyLogic.jar "
              + SUPPORTED
              + " from github.com/pcingola/jFuzzyLogic and set "
              + JFuzzyLogic.VARIABLE
              + " to its path");
  private static final Map<Path, JFuzzyLogicJar> OPEN = new ConcurrentHashMap<>();

  private final Path jar;
  private final Map<Call, Method> methods = new EnumMap<>(Call.class);

  private JFuzzyLogicJar(Path jar, ClassLoader loader) throws ReflectiveOperationException {
    this.jar = jar;
    for (Call call : Call.values()) {
      methods.put(call, loader.loadClass(call.owner).getMethod(call.method, call.parameters));
    }
  }

  /** Returns the library in this file, which is opened once and stays open. */
  static JFuzzyLogicJar at(@Nullable String jar) {
    if (jar == null || jar.isBlank()) {
      throw new InputException(
          "", "jFuzzyLogic is not bundled, and " + JFuzzyLogic.VARIABLE + " is not set.", FIX);
    }
    try {
      Path file = Path.of(jar).toAbsolutePath().normalize();
      if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
        throw refusal(jar, "is not a readable file");
      }
      return OPEN.computeIfAbsent(file, JFuzzyLogicJar::open);
    } catch (InvalidPathException e) {
      throw refusal(jar, "is not a valid path");
    }
  }

  private static JFuzzyLogicJar open(Path jar) {
    try {
      URLClassLoader loader =
          new URLClassLoader(new URL[] {jar.toUri().toURL()}, ClassLoader.getPlatformClassLoader());
      try {
        String version = version(loader);
        if (!version.equals(SUPPORTED)) {
          loader.close();
          throw refusal(
              jar.toString(),
              "is jFuzzyLogic " + version + ", but Galeward supports only version " + SUPPORTED);
        }
        return new JFuzzyLogicJar(jar, loader);
      } catch (ReflectiveOperationException | LinkageError | SecurityException e) {
        loader.close();
        throw refusal(
            jar.toString(), "is not a complete jar of jFuzzyLogic " + SUPPORTED + " (" + e + ")");
      }
    } catch (IOException e) {
      throw refusal(jar.toString(), "cannot be read (" + e + ")");
    }
  }

  private static String version(ClassLoader loader)
      throws ClassNotFoundException, IllegalAccessException {
    loader.loadClass(Call.PARSE.owner);
    try {
      return String.valueOf(
          loader
              .loadClass("net.sourceforge.jFuzzyLogic.JFuzzyLogic")
              .getField("VERSION_MAJOR")
              .get(null));
    } catch (ClassNotFoundException | NoSuchFieldException e) {
      return "of an unknown version";
    }
  }

  private static InputException refusal(String jar, String fault) {
    return new InputException(JFuzzyLogic.VARIABLE, Text.printable(jar + " " + fault) + ".", FIX);
  }

  InputException refusal(String fault) {
    return refusal(jar.toString(), fault);
  }

  /** Returns a new function block. Loading sets up shared operators, so it takes a lock. */
  synchronized Object load(String fcl) {
    return get(Call.FUNCTION_BLOCK, get(Call.PARSE, null, fcl, false), FclTranslation.BLOCK);
  }

  Object get(Call call, @Nullable Object target, Object... arguments) {
    Object result = run(call, target, arguments);
    if (result == null) {
      throw refusal("returned nothing from " + call.method);
    }
    return result;
  }

  @Nullable Object run(Call call, @Nullable Object target, Object... arguments) {
    try {
      return Objects.requireNonNull(methods.get(call)).invoke(target, arguments);
    } catch (InvocationTargetException e) {
      if (e.getCause() instanceof OutOfMemoryError exhausted) {
        throw exhausted;
      }
      throw refusal("failed in " + call.method + " (" + e.getCause() + ")");
    } catch (IllegalAccessException | LinkageError e) {
      throw refusal("cannot run " + call.method + " (" + e + ")");
    }
  }
}
