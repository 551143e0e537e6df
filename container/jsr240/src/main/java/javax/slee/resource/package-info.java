/** JSR 240, as far as Mayday uses it: resource adaptors. */
package javax.slee.resource;
