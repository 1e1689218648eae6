/**
 * Internal. A database's directory: a manifest, a checkpoint and the log since then. The bytes are
 * laid out in {@code docs/file-format.md}.
 *
 * <ul>
 *   <li>The manifest alone says which files count. It is replaced in one step, after all that it
 *       names is durable; other files are leftovers, and are deleted.
 *   <li>A position in the log is the position at which its file starts, which is also the file's
 *       name, plus the offset in that file.
 *   <li>A frame holds whole records, so each is there entirely or not at all.
 *   <li>The manifest, the watermark and each frame of the log say how far the log had been synced.
 *       A bad or missing frame below such a position is damage. Any other is a torn tail, and it is
 *       dropped with all that follows it, and a warning.
 *   <li>After a failed write or sync the log is cut back to the last commit that was durable, and
 *       goes on from there. A checkpoint that was being written meanwhile does not count.
 *   <li>A checkpoint is read from rows that are changing. Replaying the log from where it began
 *       puts that right, because a change sets values and can be applied twice. So it counts only
 *       once the log is synced as far as its end.
 * </ul>
 */
@NullMarked
package org.weftdb.storage.log;

import org.jspecify.annotations.NullMarked;
