/**
 * The checks that every protocol must pass, published as this module's test jar. Extend {@link
 * org.weftdb.cc.kit.ProtocolKit} to run them on a plug-in.
 *
 * <p>Clients run programs on one table of three number columns, and what they saw is a {@link
 * org.weftdb.cc.kit.History}. The {@link org.weftdb.cc.kit.Oracle} replays it on a plain map in
 * every order that might explain it, and uses nothing of the store's or the protocols'.
 */
package org.weftdb.cc.kit;
