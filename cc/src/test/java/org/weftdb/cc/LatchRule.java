package org.weftdb.cc;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.domain.JavaConstructor;
import com.tngtech.archunit.core.domain.JavaField;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import java.util.ArrayList;
import java.util.List;
import org.weftdb.cc.lock.Latch;
import org.weftdb.cc.mvcc.Latched;

/**
 * Checks {@link Latched}: such a member is used only by a method that itself needs the latch, or
 * that frees it. Unlike Error Prone, this cannot tell where in that method the use is.
 */
final class LatchRule {
  private LatchRule() {}

  static List<String> violations(JavaClasses classes) {
    List<String> found = new ArrayList<>();
    for (JavaClass type : classes) {
      for (JavaAccess<?> access : type.getAccessesFromSelf()) {
        boolean latched =
            access.getTarget().resolveMember().filter(LatchRule::isLatched).isPresent();
        if (latched && !hasLatch(access.getOrigin()) && !initializes(access)) {
          found.add(access.getDescription());
        }
      }
    }
    return found;
  }

  private static boolean isLatched(JavaMember member) {
    boolean safeAnyway =
        member instanceof JavaConstructor
            || (member instanceof JavaField
                && (member.getModifiers().contains(JavaModifier.FINAL)
                    || member.getModifiers().contains(JavaModifier.VOLATILE)));
    return member.isAnnotatedWith(Latched.class)
        || (member.getOwner().isAnnotatedWith(Latched.class) && !safeAnyway);
  }

  private static boolean hasLatch(JavaCodeUnit method) {
    return isLatched(method)
        || method
            .tryGetAnnotationOfType(GuardedBy.class)
            .filter(guard -> guard.value().endsWith("latch"))
            .isPresent()
        || method.getMethodCallsFromSelf().stream()
            .anyMatch(
                call ->
                    call.getTargetOwner().isEquivalentTo(Latch.class)
                        && call.getName().equals("unlock"));
  }

  private static boolean initializes(JavaAccess<?> access) {
    return access.getOrigin() instanceof JavaConstructor
        && access.getOriginOwner().equals(access.getTargetOwner());
  }
}
