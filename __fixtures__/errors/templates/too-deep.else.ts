import { defclass } from "classy.macro";

const Deep = defclass`m() {
if(a)b,c;else if(a)b,c;else if(a)b,c;else if(a)b,c;else if(a)b,c;else if(a)b,c;else if(a)b,c;else if(a)b,c;else if(a)b,c;else if(a)b,c;else 
if(a)b,c;else if(a)b,c;else if(a)b,c;else if(a)b,c;else if(a)b,c;else if(a)b,c;else if(a)b,c;else if(a)b,c;else if(a)b,c;else if(a)b,c;else 
if(a)b,c;else if(a)b,c;else if(a)b,c;else if(a)b,c;else if(a)b,c;else if(a)b,c;else if(a)b,c;else if(a)b,c;else if(a)b,c;else if(a)b,c;else 
if(a)b,c;else if(a)b,c;else if(a)b,c;else if(a)b,c;else if(a)b,c;else if(a)b,c;else if(a)b,c;else if(a)b,c;else if(a)b,c;else if(a)b,c;else 
if(a)b,c;else if(a)b,c;else if(a)b,c;else if(a)b,c;else if(a)b,c;else if(a)b,c;else if(a)b,c;else if(a)b,c;else if(a)b,c;else if(a)b,c;else 
if(a)b,c;else if(a)b,c;else if(a)b,c;else if(a)b,c;else if(a)b,c;else if(a)b,c;else if(a)b,c;else if(a)b,c;else if(a)b,c;else if(a)b,c;else 
if(a)b,c;else if(a)b,c;else if(a)b,c;else if(a)b,c;else if(a)b,c;else if(a)b,c;else if(a)b,c;else if(a)b,c;else if(a)b,c;else if(a)b,c;else 
if(a)b,c;else if(a)b,c;else if(a)b,c;else if(a)b,c;else if(a)b,c;else if(a)b,c;else if(a)b,c;else if(a)b,c;else if(a)b,c;else if(a)b,c;else 
if(a)b,c;else if(a)b,c;else if(a)b,c;else if(a)b,c;else if(a)b,c;else if(a)b,c;else if(a)b,c;else if(a)b,c;else if(a)b,c;else if(a)b,c;else 
if(a)b,c;else if(a)b,c;else if(a)b,c;else if(a)b,c;else if(a)b,c;else if(a)b,c;else if(a)b,c;else if(a)b,c;else if(a)b,c;else if(a)b,c;else 
if(a)b,c;else if(a)b,c;else if(a)b,c;else if(a)b,c;else if(a)b,c;else if(a)b,c;else if(a)b,c;else if(a)b,c;else if(a)b,c;else if(a)b,c;else 
if(a)b,c;else if(a)b,c;else if(a)b,c;else if(a)b,c;else if(a)b,c;else if(a)b,c;else if(a)b,c;else if(a)b,c;else if(a)b,c;else if(a)b,c;else 
if(a)b,c;else if(a)b,c;else if(a)b,c;else if(a)b,c;else if(a)b,c;else if(a)b,c;else if(a)b,c;else if(a)b,c;else if(a)b,c;else if(a)b,c;else 
if(a)b,c;else if(a)b,c;else if(a)b,c;else if(a)b,c;else if(a)b,c;else if(a)b,c;else if(a)b,c;else if(a)b,c;else if(a)b,c;else if(a)b,c;else 
if(a)b,c;else if(a)b,c;else if(a)b,c;else if(a)b,c;else if(a)b,c;else if(a)b,c;else if(a)b,c;else if(a)b,c;else if(a)b,c;else if(a)b,c;else 
if(a)b,c;else if(a)b,c;else if(a)b,c;else if(a)b,c;else if(a)b,c;else if(a)b,c;else if(a)b,c;else if(a)b,c;else if(a)b,c;else if(a)b,c;else 
if(a)b,c;else if(a)b,c;else if(a)b,c;else if(a)b,c;else if(a)b,c;else if(a)b,c;else if(a)b,c;else if(a)b,c;else if(a)b,c;else if(a)b,c;else 
if(a)b,c;else if(a)b,c;else if(a)b,c;else if(a)b,c;else if(a)b,c;else if(a)b,c;else if(a)b,c;else if(a)b,c;else if(a)b,c;else if(a)b,c;else 
if(a)b,c;else if(a)b,c;else if(a)b,c;else if(a)b,c;else if(a)b,c;else if(a)b,c;else if(a)b,c;else if(a)b,c;else if(a)b,c;else if(a)b,c;else 
if(a)b,c;else if(a)b,c;else if(a)b,c;else if(a)b,c;else if(a)b,c;else if(a)b,c;else if(a)b,c;else if(a)b,c;else if(a)b,c;else if(a)b,c;else 
if(a)b,c;else if(a)b,c;else if(a)b,c;else if(a)b,c;else if(a)b,c;else if(a)b,c;else if(a)b,c;else if(a)b,c;else if(a)b,c;else if(a)b,c;else 
if(a)b,c;else if(a)b,c;else if(a)b,c;else if(a)b,c;else if(a)b,c;else if(a)b,c;else if(a)b,c;else if(a)b,c;else if(a)b,c;else if(a)b,c;else 
if(a)b,c;else if(a)b,c;else if(a)b,c;else if(a)b,c;else if(a)b,c;else if(a)b,c;else if(a)b,c;else if(a)b,c;else if(a)b,c;else if(a)b,c;else 
if(a)b,c;else if(a)b,c;else if(a)b,c;else if(a)b,c;else if(a)b,c;else if(a)b,c;else if(a)b,c;else if(a)b,c;else if(a)b,c;else if(a)b,c;else 
if(a)b,c;else if(a)b,c;else if(a)b,c;else if(a)b,c;else if(a)b,c;else if(a)b,c;else if(a)b,c;else if(a)b,c;else if(a)b,c;else if(a)b,c;else 
if(a)b,c;else if(a)b,c;else if(a)b,c;else if(a)b,c;else if(a)b,c;else if(a)b,c;else if(a)b,c;else if(a)b,c;else if(a)b,c;else if(a)b,c;else 
;}`;
