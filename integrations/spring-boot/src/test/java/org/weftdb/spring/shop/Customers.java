package org.weftdb.spring.shop;

import jakarta.persistence.LockModeType;
import java.math.BigDecimal;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.Pageable;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.jpa.repository.Lock;
import org.springframework.data.jpa.repository.Query;
import org.springframework.data.repository.query.Param;

interface Customers extends JpaRepository<Customer, Long> {
  @Lock(LockModeType.PESSIMISTIC_WRITE)
  Customer findByName(String name);

  Page<Customer> findByNameContainingIgnoreCase(String part, Pageable page);

  @Query(
      "select sum(p.total) from Customer c join c.purchases p where :name is null or c.name = :name")
  BigDecimal spentBy(@Param("name") String name);
}
