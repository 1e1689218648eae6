/**
 * Internal. Order-preserving keys: values are written so that unsigned byte order is their order.
 *
 * <p>A key is a sequence of fields. No field is a prefix of another of its type, so keys compare
 * field by field, and a field with every bit flipped sorts in reverse.
 *
 * <pre>
 * null      0x01 (first) or 0xFE (last); every other field starts between the two
 * long      0x80 + n, then the n significant bytes; negative: 0x7F - n, then the low n bytes
 * double    0x80, then 8 bytes; -0 is 0, and NaN is above infinity
 * decimal   0x80 for zero; else 0x81, the exponent as a long, two digits a byte, 0x00;
 *           negative: all of that flipped
 * bytes     0x80, the bytes with 0x00 and 0x01 escaped as 0x01 0x01 and 0x01 0x02, then 0x00
 * text      the bytes of its UTF-8, which is code point order
 * </pre>
 */
@NullMarked
package org.weftdb.storage.key;

import org.jspecify.annotations.NullMarked;
