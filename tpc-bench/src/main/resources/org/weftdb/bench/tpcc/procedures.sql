-- The five transactions in PL/pgSQL, for Weft and PostgreSQL alike. Each reads what its interactive
-- twin does, and gives back a summary. A last name of NULL means that the customer's number is given.

CREATE PROCEDURE tpcc_new_order(w integer, d integer, c integer, items integer[],
    suppliers integer[], quantities integer[], all_local integer, entered timestamp,
    INOUT total numeric DEFAULT NULL) LANGUAGE plpgsql AS $$
DECLARE
  warehouse_tax numeric; district_tax numeric; discount numeric; last_name text; credit text;
  number integer; item_id integer; supplier integer; quantity integer;
  price numeric; item_name text; item_data text; in_stock integer; info text; stock_data text;
BEGIN
  SELECT w_tax INTO warehouse_tax FROM warehouse WHERE w_id = w;
  UPDATE district SET d_next_o_id = d_next_o_id + 1 WHERE d_w_id = w AND d_id = d
    RETURNING d_tax, d_next_o_id - 1 INTO district_tax, number;
  SELECT c_discount, c_last, c_credit INTO discount, last_name, credit
    FROM customer WHERE c_w_id = w AND c_d_id = d AND c_id = c;
  INSERT INTO orders VALUES (w, d, number, c, entered, NULL, array_length(items, 1), all_local);
  INSERT INTO new_order VALUES (w, d, number);
  total := 0;
  FOR line IN 1 .. array_length(items, 1) LOOP
    item_id := items[line];
    supplier := suppliers[line];
    quantity := quantities[line];
    SELECT i_price, i_name, i_data INTO price, item_name, item_data FROM item WHERE i_id = item_id;
    IF NOT FOUND THEN
      RAISE EXCEPTION 'there is no item %', item_id;
    END IF;
    UPDATE stock
      SET s_quantity = s_quantity - quantity + CASE WHEN s_quantity - quantity >= 10 THEN 0 ELSE 91 END,
        s_ytd = s_ytd + quantity, s_order_cnt = s_order_cnt + 1,
        s_remote_cnt = s_remote_cnt + CASE WHEN supplier = w THEN 0 ELSE 1 END
      WHERE s_w_id = supplier AND s_i_id = item_id
      RETURNING s_quantity, s_data,
        CASE d WHEN 1 THEN s_dist_01 WHEN 2 THEN s_dist_02 WHEN 3 THEN s_dist_03 WHEN 4 THEN s_dist_04
          WHEN 5 THEN s_dist_05 WHEN 6 THEN s_dist_06 WHEN 7 THEN s_dist_07 WHEN 8 THEN s_dist_08
          WHEN 9 THEN s_dist_09 ELSE s_dist_10 END
      INTO in_stock, stock_data, info;
    INSERT INTO order_line
      VALUES (w, d, number, line, item_id, supplier, NULL, quantity, price * quantity, info);
    total := total + price * quantity;
  END LOOP;
  total := round(total * (1 - discount) * (1 + warehouse_tax + district_tax), 2);
END $$;

CREATE PROCEDURE tpcc_payment(w integer, d integer, cw integer, cd integer, c integer,
    last_name text, amount numeric, paid timestamp,
    INOUT receipt text DEFAULT NULL) LANGUAGE plpgsql AS $$
DECLARE
  warehouse_name text; warehouse_address text; district_name text; district_address text;
  namesakes integer[]; credit text;
BEGIN
  UPDATE warehouse SET w_ytd = w_ytd + amount WHERE w_id = w;
  SELECT w_name, concat_ws(' ', w_street_1, w_street_2, w_city, w_state, w_zip)
    INTO warehouse_name, warehouse_address FROM warehouse WHERE w_id = w;
  UPDATE district SET d_ytd = d_ytd + amount WHERE d_w_id = w AND d_id = d;
  SELECT d_name, concat_ws(' ', d_street_1, d_street_2, d_city, d_state, d_zip)
    INTO district_name, district_address FROM district WHERE d_w_id = w AND d_id = d;
  IF last_name IS NOT NULL THEN
    SELECT array_agg(c_id ORDER BY c_first) INTO namesakes
      FROM customer WHERE c_w_id = cw AND c_d_id = cd AND c_last = last_name;
    c := namesakes[(array_length(namesakes, 1) + 1) / 2];
  END IF;
  UPDATE customer
    SET c_balance = c_balance - amount, c_ytd_payment = c_ytd_payment + amount,
      c_payment_cnt = c_payment_cnt + 1
    WHERE c_w_id = cw AND c_d_id = cd AND c_id = c
    RETURNING c_credit, concat_ws(' ', c_first, c_middle, c_last, c_street_1, c_street_2, c_city,
      c_state, c_zip, c_phone, c_since, c_credit_lim, c_discount, c_balance)
    INTO credit, receipt;
  IF credit = 'BC' THEN
    UPDATE customer SET c_data = left(concat_ws(' ', c, cd, cw, d, w, amount, c_data), 500)
      WHERE c_w_id = cw AND c_d_id = cd AND c_id = c;
  END IF;
  INSERT INTO history VALUES (cw, cd, c, w, d, paid, amount, warehouse_name || '    ' || district_name);
END $$;

CREATE PROCEDURE tpcc_order_status(w integer, d integer, c integer, last_name text,
    INOUT total numeric DEFAULT NULL) LANGUAGE plpgsql AS $$
DECLARE
  namesakes integer[]; balance numeric; full_name text; number integer; entered timestamp;
  carrier integer; item_id integer; supplier integer; quantity integer; amount numeric;
  delivered timestamp;
BEGIN
  IF last_name IS NOT NULL THEN
    SELECT array_agg(c_id ORDER BY c_first) INTO namesakes
      FROM customer WHERE c_w_id = w AND c_d_id = d AND c_last = last_name;
    c := namesakes[(array_length(namesakes, 1) + 1) / 2];
  END IF;
  SELECT c_balance, concat_ws(' ', c_first, c_middle, c_last) INTO balance, full_name
    FROM customer WHERE c_w_id = w AND c_d_id = d AND c_id = c;
  SELECT o_id, o_entry_d, o_carrier_id INTO number, entered, carrier
    FROM orders WHERE o_w_id = w AND o_d_id = d AND o_c_id = c
    ORDER BY o_w_id DESC, o_d_id DESC, o_c_id DESC, o_id DESC LIMIT 1;
  total := 0;
  FOR item_id, supplier, quantity, amount, delivered IN
    SELECT ol_i_id, ol_supply_w_id, ol_quantity, ol_amount, ol_delivery_d
    FROM order_line WHERE ol_w_id = w AND ol_d_id = d AND ol_o_id = number
  LOOP
    total := total + amount;
  END LOOP;
END $$;

CREATE PROCEDURE tpcc_delivery(w integer, carrier integer, delivered timestamp)
    LANGUAGE plpgsql AS $$
DECLARE
  number integer; c integer; total numeric;
BEGIN
  FOR d IN 1 .. 10 LOOP
    SELECT no_o_id INTO number FROM new_order WHERE no_w_id = w AND no_d_id = d
      ORDER BY no_o_id LIMIT 1 FOR UPDATE;
    IF FOUND THEN
      DELETE FROM new_order WHERE no_w_id = w AND no_d_id = d AND no_o_id = number;
      UPDATE orders SET o_carrier_id = carrier WHERE o_w_id = w AND o_d_id = d AND o_id = number
        RETURNING o_c_id INTO c;
      UPDATE order_line SET ol_delivery_d = delivered
        WHERE ol_w_id = w AND ol_d_id = d AND ol_o_id = number;
      SELECT sum(ol_amount) INTO total FROM order_line
        WHERE ol_w_id = w AND ol_d_id = d AND ol_o_id = number;
      UPDATE customer SET c_balance = c_balance + total, c_delivery_cnt = c_delivery_cnt + 1
        WHERE c_w_id = w AND c_d_id = d AND c_id = c;
    END IF;
  END LOOP;
END $$;

CREATE PROCEDURE tpcc_stock_level(w integer, d integer, threshold integer,
    INOUT low integer DEFAULT NULL) LANGUAGE plpgsql AS $$
DECLARE
  number integer;
BEGIN
  SELECT d_next_o_id INTO number FROM district WHERE d_w_id = w AND d_id = d;
  SELECT count(DISTINCT s_i_id) INTO low
    FROM order_line JOIN stock ON s_w_id = ol_w_id AND s_i_id = ol_i_id
    WHERE ol_w_id = w AND ol_d_id = d AND ol_o_id >= number - 20 AND ol_o_id < number
      AND s_quantity < threshold;
END $$;
