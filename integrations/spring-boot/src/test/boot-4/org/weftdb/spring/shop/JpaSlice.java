package org.weftdb.spring.shop;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.springframework.boot.data.jpa.test.autoconfigure.DataJpaTest;

/** Spring Boot 3 and 4 have this annotation in different packages, and run the same tests. */
@Retention(RetentionPolicy.RUNTIME)
@DataJpaTest(showSql = false)
@interface JpaSlice {}
