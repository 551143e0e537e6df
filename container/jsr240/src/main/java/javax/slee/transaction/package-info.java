/** JSR 240, as far as Mayday uses it: transactions. */
package javax.slee.transaction;
