/** JSR 240, as far as Mayday uses it: the exceptions of usage parameters. */
package javax.slee.usage;
