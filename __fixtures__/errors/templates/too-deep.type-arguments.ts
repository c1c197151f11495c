import { defclass } from "classy.macro";

const Deep = defclass`x =
<A,B>(a)=><A,B>(a)=><A,B>(a)=><A,B>(a)=><A,B>(a)=><A,B>(a)=><A,B>(a)=><A,B>(a)=><A,B>(a)=><A,B>(a)=>
<A,B>(a)=><A,B>(a)=><A,B>(a)=><A,B>(a)=><A,B>(a)=><A,B>(a)=><A,B>(a)=><A,B>(a)=><A,B>(a)=><A,B>(a)=>
<A,B>(a)=><A,B>(a)=><A,B>(a)=><A,B>(a)=><A,B>(a)=><A,B>(a)=><A,B>(a)=><A,B>(a)=><A,B>(a)=><A,B>(a)=>
<A,B>(a)=><A,B>(a)=><A,B>(a)=><A,B>(a)=><A,B>(a)=><A,B>(a)=><A,B>(a)=><A,B>(a)=><A,B>(a)=><A,B>(a)=>
<A,B>(a)=><A,B>(a)=><A,B>(a)=><A,B>(a)=><A,B>(a)=><A,B>(a)=><A,B>(a)=><A,B>(a)=><A,B>(a)=><A,B>(a)=>
<A,B>(a)=><A,B>(a)=><A,B>(a)=><A,B>(a)=><A,B>(a)=><A,B>(a)=><A,B>(a)=><A,B>(a)=><A,B>(a)=><A,B>(a)=>
<A,B>(a)=><A,B>(a)=><A,B>(a)=><A,B>(a)=><A,B>(a)=><A,B>(a)=><A,B>(a)=><A,B>(a)=><A,B>(a)=><A,B>(a)=>
<A,B>(a)=><A,B>(a)=><A,B>(a)=><A,B>(a)=><A,B>(a)=><A,B>(a)=><A,B>(a)=><A,B>(a)=><A,B>(a)=><A,B>(a)=>
<A,B>(a)=><A,B>(a)=><A,B>(a)=><A,B>(a)=><A,B>(a)=><A,B>(a)=><A,B>(a)=><A,B>(a)=><A,B>(a)=><A,B>(a)=>
<A,B>(a)=><A,B>(a)=><A,B>(a)=><A,B>(a)=><A,B>(a)=><A,B>(a)=><A,B>(a)=><A,B>(a)=><A,B>(a)=><A,B>(a)=>
<A,B>(a)=><A,B>(a)=><A,B>(a)=><A,B>(a)=><A,B>(a)=><A,B>(a)=><A,B>(a)=><A,B>(a)=><A,B>(a)=><A,B>(a)=>
<A,B>(a)=><A,B>(a)=><A,B>(a)=><A,B>(a)=><A,B>(a)=><A,B>(a)=><A,B>(a)=><A,B>(a)=><A,B>(a)=><A,B>(a)=>
1`;
