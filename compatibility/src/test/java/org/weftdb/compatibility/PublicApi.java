package org.weftdb.compatibility;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import org.weftdb.cc.Conflict;
import org.weftdb.cc.Stopped;
import org.weftdb.cc.kit.Checks;
import org.weftdb.cc.kit.ProtocolKit;
import org.weftdb.engine.StatisticsMXBean;

/** Lists the signatures of the public types, and of each of Weft's types that those name. */
final class PublicApi {
  private static final String OURS = "org.weftdb.";
  private static final List<String> PACKAGES =
      List.of("jdbc", "cc.spi", "junit", "hibernate", "flyway", "spring");

  /** Programs call these and never implement them, so they may gain methods. */
  private static final Set<Class<?>> ONLY_CALLED = Set.of(StatisticsMXBean.class);

  private final Facts facts = new Facts();
  private final Set<Class<?>> seen = new HashSet<>();
  private final Deque<Class<?>> pending = new ArrayDeque<>();

  private PublicApi() {}

  static Facts facts() {
    List<Class<?>> roots = new ArrayList<>(ONLY_CALLED);
    roots.addAll(List.of(ProtocolKit.class, Checks.class));
    // The SPI throws these without declaring them.
    roots.addAll(List.of(Conflict.class, Stopped.class));
    for (String name : PACKAGES) {
      for (JavaClass type : new ClassFileImporter().importPackages(OURS + name)) {
        if (type.isTopLevelClass() && type.getPackageName().equals(OURS + name)) {
          roots.add(type.reflect());
        }
      }
    }
    return facts(roots);
  }

  static Facts facts(Collection<Class<?>> roots) {
    PublicApi api = new PublicApi();
    roots.forEach(api::reach);
    while (!api.pending.isEmpty()) {
      api.describe(api.pending.remove());
    }
    return api.facts;
  }

  private void reach(Class<?> type) {
    if (isOurs(type) && isVisible(type.getModifiers()) && seen.add(type)) {
      pending.add(type);
    }
  }

  private void describe(Class<?> type) {
    String subject = type.getName();
    facts.offer(
        subject, access(type.getModifiers()) + kind(type) + variables(type.getTypeParameters()));
    if (isExtensible(type)) {
      facts.offer(subject, "can be extended");
    }
    describeSupertypes(subject, type);
    Arrays.stream(type.getDeclaredClasses()).forEach(this::reach);
    for (Constructor<?> constructor : type.getDeclaredConstructors()) {
      if (isVisible(constructor.getModifiers())) {
        String what = Modifier.isAbstract(type.getModifiers()) ? "super" : "new";
        facts.offer(subject, access(constructor.getModifiers()) + what + parameters(constructor));
      }
    }
    for (Method method : methods(type)) {
      describe(type, method);
    }
    for (Class<?> owner : lineage(type)) {
      for (Field field : owner.getDeclaredFields()) {
        if (isOurs(owner) && isVisible(field.getModifiers())) {
          int modifiers = field.getModifiers() & ~(Modifier.VOLATILE | Modifier.TRANSIENT);
          facts.offer(
              subject,
              Modifier.toString(modifiers)
                  + " "
                  + name(field.getGenericType())
                  + " "
                  + field.getName());
        }
      }
    }
  }

  private void describe(Class<?> type, Method method) {
    String subject = type.getName();
    int modifiers = method.getModifiers();
    String call = method.getName() + parameters(method);
    if (Modifier.isAbstract(modifiers)
        && isExtensible(type)
        && method.getDefaultValue() == null
        && !ONLY_CALLED.contains(type)) {
      facts.demand(subject, call);
    }
    // A subclass's override stops compiling, or linking, when the method becomes final.
    boolean sealedOff = Modifier.isFinal(modifiers) && isExtensible(type);
    facts.offer(
        subject,
        access(modifiers)
            + (Modifier.isStatic(modifiers) ? "static " : sealedOff ? "final " : "")
            + (variables(method.getTypeParameters()) + " ").stripLeading()
            + name(method.getGenericReturnType())
            + " "
            + call);
  }

  /** Libraries' own supertypes are theirs to change, so the walk stops at the first of them. */
  private void describeSupertypes(String subject, Class<?> type) {
    List<Type> parents = new ArrayList<>(List.of(type.getGenericInterfaces()));
    if (type.getSuperclass() != null && type.getSuperclass() != Object.class) {
      parents.add(type.getGenericSuperclass());
    }
    for (Type parent : parents) {
      Class<?> raw = (Class<?>) (parent instanceof ParameterizedType p ? p.getRawType() : parent);
      if (isVisible(raw.getModifiers())) {
        facts.offer(subject, "is a " + name(parent));
      }
      if (isOurs(raw)) {
        describeSupertypes(subject, raw);
      }
    }
  }

  /** Returns what Weft declares of a type's methods, and what others leave abstract in it. */
  private static Collection<Method> methods(Class<?> type) {
    Map<String, Method> methods = new LinkedHashMap<>();
    List<Method> all = new ArrayList<>(List.of(type.getMethods()));
    lineage(type).stream()
        .filter(PublicApi::isOurs)
        .forEach(owner -> all.addAll(List.of(owner.getDeclaredMethods())));
    for (Method method : all) {
      boolean relevant =
          isOurs(method.getDeclaringClass())
              || (Modifier.isAbstract(method.getModifiers()) && !type.isAnnotation());
      if (relevant
          && isVisible(method.getModifiers())
          && !method.isSynthetic()
          && !isObjects(method)) {
        methods.putIfAbsent(method.getName() + Arrays.toString(method.getParameterTypes()), method);
      }
    }
    return methods.values();
  }

  private static boolean isObjects(Method method) {
    return Arrays.stream(Object.class.getMethods())
        .anyMatch(
            inherited ->
                inherited.getName().equals(method.getName())
                    && Arrays.equals(inherited.getParameterTypes(), method.getParameterTypes()));
  }

  private static List<Class<?>> lineage(Class<?> type) {
    List<Class<?>> lineage = new ArrayList<>();
    for (Class<?> owner = type; owner != null; owner = owner.getSuperclass()) {
      lineage.add(owner);
    }
    return lineage;
  }

  private String parameters(Executable code) {
    StringJoiner types = new StringJoiner(", ", "(", code.isVarArgs() ? "...)" : ")");
    Arrays.stream(code.getGenericParameterTypes()).map(this::name).forEach(types::add);
    StringJoiner thrown = new StringJoiner(", ", " throws ", "").setEmptyValue("");
    Arrays.stream(code.getExceptionTypes())
        .filter(error -> !RuntimeException.class.isAssignableFrom(error))
        .map(this::name)
        .sorted()
        .forEach(thrown::add);
    return types + thrown.toString();
  }

  private String variables(TypeVariable<?>[] variables) {
    StringJoiner all = new StringJoiner(", ", "<", ">").setEmptyValue("");
    for (TypeVariable<?> variable : variables) {
      List<String> bounds = Arrays.stream(variable.getBounds()).map(this::name).toList();
      all.add(variable.getName() + " extends " + String.join(" & ", bounds));
    }
    return all.toString();
  }

  /** Returns a type's name, and takes each type in it into the API. */
  private String name(Type type) {
    List<Type> parts = new ArrayList<>();
    if (type instanceof Class<?> plain) {
      if (plain.isArray()) {
        parts.add(plain.getComponentType());
      } else {
        reach(plain);
      }
    } else if (type instanceof ParameterizedType generic) {
      parts.add(generic.getRawType());
      parts.addAll(List.of(generic.getActualTypeArguments()));
    } else if (type instanceof WildcardType wildcard) {
      parts.addAll(List.of(wildcard.getUpperBounds()));
      parts.addAll(List.of(wildcard.getLowerBounds()));
    } else if (type instanceof GenericArrayType array) {
      parts.add(array.getGenericComponentType());
    }
    parts.forEach(this::name);
    return type.getTypeName().replaceAll("java\\.lang\\.(?=[A-Z])", "");
  }

  private static String kind(Class<?> type) {
    return type.isAnnotation() ? "annotation" : type.isInterface() ? "interface" : "class";
  }

  private static String access(int modifiers) {
    return Modifier.isPublic(modifiers) ? "public " : "protected ";
  }

  private static boolean isExtensible(Class<?> type) {
    if (Modifier.isFinal(type.getModifiers()) || type.isSealed()) {
      return false;
    }
    return type.isInterface()
        || Arrays.stream(type.getDeclaredConstructors())
            .anyMatch(constructor -> isVisible(constructor.getModifiers()));
  }

  private static boolean isVisible(int modifiers) {
    return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
  }

  private static boolean isOurs(Class<?> type) {
    return type.getName().startsWith(OURS);
  }
}
