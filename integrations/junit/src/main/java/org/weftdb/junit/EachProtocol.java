package org.weftdb.junit;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.TestTemplate;
import org.junit.jupiter.api.extension.ExtendWith;

/**
 * Takes the place of {@code @Test} in a class that has a {@link WeftExtension}, and runs the test
 * once under each concurrency-control protocol.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.METHOD, ElementType.ANNOTATION_TYPE})
@TestTemplate
@ExtendWith(ProtocolInvocations.class)
public @interface EachProtocol {
  /**
   * Returns the protocols to run under.
   *
   * @return their names, or none for all that the driver offers
   */
  String[] value() default {};
}
