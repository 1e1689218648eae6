CREATE TYPE mood AS ENUM ('calm', 'cross');
CREATE TABLE note (id serial PRIMARY KEY, body text, mood mood);
CREATE VIEW bodies AS SELECT body FROM note;
