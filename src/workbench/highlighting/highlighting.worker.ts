import { serve } from '../frame/workers';
import { tokeniser } from './tokeniser';

serve(tokeniser);
