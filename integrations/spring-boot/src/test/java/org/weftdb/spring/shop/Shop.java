package org.weftdb.spring.shop;

import org.springframework.boot.autoconfigure.SpringBootApplication;

/** An application that knows nothing of Weft but its URL. */
@SpringBootApplication
class Shop {}
