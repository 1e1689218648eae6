CREATE TABLE account (id serial PRIMARY KEY, balance numeric NOT NULL CHECK (balance >= 0));
INSERT INTO account (balance) VALUES (100), (0);
