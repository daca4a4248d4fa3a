package inkspline.api;

import static java.lang.reflect.Modifier.isAbstract;
import static java.lang.reflect.Modifier.isFinal;
import static java.lang.reflect.Modifier.isProtected;
import static java.lang.reflect.Modifier.isPublic;
import static java.lang.reflect.Modifier.isStatic;
import static java.util.stream.Collectors.joining;

import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Lists what a caller may rely on in a type, a line for each promise. A compatible change only adds
 * lines; an incompatible one removes at least one.
 */
public final class ApiListing {
  private static final Pattern OWN_TYPE = Pattern.compile("inkspline(\\.[\\w$]+)+");

  private ApiListing() {}

  /** Prints the named types and all that their signatures lead to, as released-api.txt has them. */
  public static void main(String[] typeNames) throws ClassNotFoundException {
    Map<String, Set<String>> types = new TreeMap<>();
    Deque<String> pending = new ArrayDeque<>(List.of(typeNames));
    while (!pending.isEmpty()) {
      Class<?> type = Class.forName(pending.pop());
      Set<String> promises = of(type);
      if (types.putIfAbsent(type.getName(), promises) == null) {
        OWN_TYPE
            .matcher(String.join(" ", promises))
            .results()
            .forEach(name -> pending.add(name.group()));
        Stream.concat(Stream.of(type.getNestHost()), Arrays.stream(type.getClasses()))
            .filter(ApiListing::isOwn)
            .forEach(related -> pending.add(related.getName()));
      }
    }
    types.forEach(
        (name, promises) -> System.out.println(name + "\n  " + String.join("\n  ", promises)));
  }

  static Set<String> of(Class<?> type) {
    Set<String> promises = new TreeSet<>();
    promises.add((isPublic(type.getModifiers()) ? "public " : "internal ") + kind(type));
    Stream.concat(
            Stream.ofNullable(type.getGenericSuperclass()).filter(parent -> parent != Object.class),
            Arrays.stream(type.getGenericInterfaces()))
        .forEach(parent -> promises.add("is a " + parent.getTypeName()));
    List<Member> members = members(type);
    members.forEach(member -> promises.add(describe(member)));
    if (!isFinal(type.getModifiers()) && !type.isSealed() && !type.isEnum()) {
      // One line for all, since a further abstract method breaks every implementation.
      promises.add(
          members.stream()
              .filter(member -> isAbstract(member.getModifiers()))
              .map(Member::getName)
              .sorted()
              .collect(joining(", ", "subtypes implement [", "]")));
    }
    return promises;
  }

  private static String kind(Class<?> type) {
    if (type.isInterface()) {
      return "interface";
    }
    if (type.isEnum()) {
      return "enum";
    }
    return isAbstract(type.getModifiers()) ? "abstract class" : "class";
  }

  /** Inherited members count, so one may move up to a supertype. */
  private static List<Member> members(Class<?> type) {
    List<Member> all = new ArrayList<>(List.of(type.getDeclaredConstructors()));
    all.addAll(List.of(type.getDeclaredMethods()));
    all.addAll(List.of(type.getDeclaredFields()));
    all.addAll(List.of(type.getMethods()));
    all.addAll(List.of(type.getFields()));
    return all.stream()
        .filter(member -> isPublic(member.getModifiers()) || isProtected(member.getModifiers()))
        .filter(member -> !member.isSynthetic() && isOwn(member.getDeclaringClass()))
        .distinct()
        .toList();
  }

  private static String describe(Member member) {
    String modifiers =
        (isProtected(member.getModifiers()) ? "protected " : "")
            + (isStatic(member.getModifiers()) ? "static " : "");
    if (member instanceof Field field) {
      return modifiers + field.getName() + ": " + field.getGenericType().getTypeName();
    }
    if (member instanceof Method method) {
      boolean nullable = method.getAnnotatedReturnType().isAnnotationPresent(Nullable.class);
      String result = (nullable ? "@Nullable " : "") + method.getGenericReturnType().getTypeName();
      return modifiers + method.getName() + signature(method) + ": " + result;
    }
    return modifiers + "new" + signature((Constructor<?>) member);
  }

  private static String signature(Executable code) {
    String thrown = names(code.getGenericExceptionTypes());
    return "("
        + names(code.getGenericParameterTypes())
        + (code.isVarArgs() ? "...)" : ")")
        + (thrown.isEmpty() ? "" : " throws " + thrown);
  }

  private static String names(Type[] types) {
    return Arrays.stream(types).map(Type::getTypeName).collect(joining(", "));
  }

  private static boolean isOwn(Class<?> type) {
    return type.getName().startsWith("inkspline.");
  }
}
