SELECT sha224('a'), sha256('a'), sha384('a'), sha512('a');
> \xabd37534c7d9a2efb9465de931cd7055ffdb8879563ae98078d6d6d5|\xca978112ca1bbdcafac231b39a23dc4da786eff8147c4e72b9807785afee48bb|\x54a59b9f22b0b80880d8427e548b7c23abd873486e1f035dce9cd697e85175033caa88e6d57bc35efae0b5afd3145f31|\x1f40fc92da241694750979ee6cf582f2d5d7d28e18335de05abc54d0560e0f5302860c652bf08d560252aa5e74210546f369fbbbce8c12cfc7957b2652fe9a75
SELECT convert_to('é', 'UTF8'), convert_from('\xc3a9', 'UTF8'), get_byte('\x01ff', 1), encode('\x005c41ff', 'escape'), decode('YQ==', 'base64'), decode('a\101', 'escape');
> \xc3a9|é|255|\000\\A\377|\x61|\x6141
SELECT encode(repeat('a', 57)::bytea, 'base64'), encode(repeat('a', 58)::bytea, 'base64');
> YWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFh\n|YWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFh\nYQ==
SELECT decode('YQ', 'base64');
> ERROR 22023
SELECT convert_from('\xff', 'UTF8');
> ERROR 22021
SELECT get_byte('\x01', 1);
> ERROR 2202E
