package org.weftdb.spring.shop;

import jakarta.persistence.CascadeType;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Lob;
import jakarta.persistence.OneToMany;
import jakarta.persistence.Version;
import java.math.BigDecimal;
import java.time.OffsetTime;
import java.util.ArrayList;
import java.util.List;

@Entity
class Customer {
  @Id
  @GeneratedValue(strategy = GenerationType.IDENTITY)
  Long id;

  String name;
  int visits;
  @Lob String notes;
  @Lob byte[] photo;
  OffsetTime callAt;
  @Version int version;

  @OneToMany(mappedBy = "customer", cascade = CascadeType.ALL, orphanRemoval = true)
  List<Purchase> purchases = new ArrayList<>();

  static Customer with(String name, int purchases) {
    Customer customer = new Customer();
    customer.name = name;
    for (int i = 1; i <= purchases; i++) {
      Purchase purchase = new Purchase();
      purchase.customer = customer;
      purchase.total = BigDecimal.valueOf(i);
      customer.purchases.add(purchase);
    }
    return customer;
  }
}
